void LODFadeCrossFade(float4 pixel) { clip(frac(pixel.x / 8) - 0.5); }
