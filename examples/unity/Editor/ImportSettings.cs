// Gives an image the import settings that a material needs.
using System;
using System.Collections.Generic;
using System.Text.RegularExpressions;
using UnityEditor;
using UnityEngine;

namespace Shadegen
{
    static class ImportSettings
    {
        static readonly Regex Advice = new Regex(@"^Unity does not import '(?<image>.+)' as .*; in its import settings, (?<cure>.*)$");

        static readonly Dictionary<string, Action<TextureImporter>> Steps = new Dictionary<string, Action<TextureImporter>>
        {
            { "to Normal map", image => image.textureType = TextureImporterType.NormalMap },
            { "to Default", image => image.textureType = TextureImporterType.Default },
            { "sRGB on", image => image.sRGBTexture = true },
            { "sRGB off", image => image.sRGBTexture = false },
            { "to Cube", image => image.textureShape = TextureImporterShape.TextureCube },
            { "to 2D", image => image.textureShape = TextureImporterShape.Texture2D },
            { "to Clamp", image => image.wrapMode = TextureWrapMode.Clamp },
            { "to Mirror", image => image.wrapMode = TextureWrapMode.Mirror },
            { "to Point", image => image.filterMode = FilterMode.Point },
        };

        // Each image is changed once, since two materials may want opposite things of it.
        static readonly Dictionary<string, string> mended = new Dictionary<string, string>();

        // Returns whether the diagnostic was about such settings, and is now dealt with. `thisRun` holds
        // the images that were changed since the tool last ran.
        public static bool Mend(Diagnostic diagnostic, ISet<string> thisRun)
        {
            Match advice = Advice.Match(diagnostic.Text);
            if (diagnostic.Id != "import-settings" || !advice.Success)
                return false;
            string image = advice.Groups["image"].Value, cure = advice.Groups["cure"].Value;
            TextureImporter importer = AssetImporter.GetAtPath(image) as TextureImporter;
            if (importer == null)
                return false;
            if (mended.TryGetValue(image, out string earlier))
                return earlier == cure && thisRun.Contains(image); // another material asked for the same
            foreach (KeyValuePair<string, Action<TextureImporter>> step in Steps)
                if (cure.Contains(step.Key))
                    step.Value(importer);
            mended[image] = cure;
            thisRun.Add(image);
            importer.SaveAndReimport();
            Diagnostic.Say(LogType.Log, $"Changed the import settings of {image}: {cure}.", importer);
            return true;
        }
    }
}
