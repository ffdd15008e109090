// Draws for test_engines.py in three.js, through the example's module.
import * as THREE from "three";
import { ShadegenMaterial } from "./shadegen.js";

const SIZE = 64;
const renderer = new THREE.WebGLRenderer({ alpha: true, stencil: true, premultipliedAlpha: false });
renderer.setSize(SIZE, SIZE);

function placed(object, matrix) {
  object.matrixAutoUpdate = false;
  object.matrix.fromArray(matrix);
  return object;
}

function lightOf({ position, color, range, direction, cone }) {
  const shine = [new THREE.Color(...color), Math.PI];
  const [outer, inner] = cone.map(Math.acos);
  const light = !position[3] ? new THREE.DirectionalLight(...shine)
    : cone[0] ? new THREE.SpotLight(...shine, range, outer, 1 - inner / outer) : new THREE.PointLight(...shine, range);
  light.position.fromArray(position);
  if (cone[0]) light.add(light.target).target.position.fromArray(direction);
  return light;
}

function textureOf(texels) {
  const square = (numbers, side) => Object.assign(new THREE.DataTexture(new Float32Array(numbers), side, side, THREE.RGBAFormat, THREE.FloatType),
    { wrapS: THREE.RepeatWrapping, wrapT: THREE.RepeatWrapping, minFilter: THREE.LinearFilter, magFilter: THREE.LinearFilter, needsUpdate: true });
  if (texels.length === 256) return square(texels, 8);
  const faces = [0, 1, 2, 3, 4, 5].map((face) => square(texels.slice(1024 * face, 1024 * (face + 1)), 16));
  return Object.assign(new THREE.CubeTexture(faces), { type: THREE.FloatType, generateMipmaps: false, minFilter: THREE.LinearFilter, needsUpdate: true });
}

function meshOf(job, material) {
  const geometry = new THREE.BufferGeometry();
  for (const [name, [width, numbers]] of Object.entries(job.attributes)) geometry.setAttribute(name, new THREE.Float32BufferAttribute(numbers, width));
  const kind = job.keywords.includes("SKINNED") ? THREE.SkinnedMesh : job.keywords.includes("INSTANCED") ? THREE.InstancedMesh : THREE.Mesh;
  const mesh = placed(new kind(geometry, material, 1), job.model);
  if (mesh.isInstancedMesh) mesh.instanceMatrix.array.set(job.instance);
  if (mesh.isSkinnedMesh) {
    const bones = job.joints.map(() => new THREE.Bone());
    mesh.bindMode = THREE.DetachedBindMode;
    mesh.bind(new THREE.Skeleton(bones), new THREE.Matrix4());
    bones.forEach((bone, i) => bone.matrixWorld.fromArray(job.joints[i]));
  }
  return Object.assign(mesh, { frustumCulled: false });
}

export async function picture(job) {
  const scene = new THREE.Scene().add(...job.lights.map(lightOf), new THREE.HemisphereLight(new THREE.Color(...job.sky), new THREE.Color(...job.ground), Math.PI));
  scene.fog = new THREE.FogExp2(new THREE.Color(...job.fog_color), job.fog[3]);
  for (const pass of job.passes) {
    const material = await ShadegenMaterial.load(job.url, { pass });
    await material.setKeywords(job.keywords);
    material.time = job.time;
    for (const [name, value] of Object.entries(job.colors)) material.uniforms[name].value = value;
    for (const [name, texels] of Object.entries(job.textures)) material.uniforms[name].value = textureOf(texels);
    scene.add(meshOf(job, material));
  }
  const camera = new THREE.PerspectiveCamera().translateZ(3);
  camera.projectionMatrix.fromArray(job.view_projection).multiply(new THREE.Matrix4().makeTranslation(0, 0, 3));
  const target = new THREE.WebGLRenderTarget(SIZE, SIZE, { type: THREE.FloatType, stencilBuffer: true });
  const pixels = new Float32Array(4 * SIZE * SIZE);
  renderer.getContext().getExtension("EXT_float_blend");
  renderer.setRenderTarget(target);
  renderer.setClearColor(new THREE.Color(...job.background), job.background[3]);
  renderer.render(scene, camera);
  renderer.readRenderTargetPixels(target, 0, 0, SIZE, SIZE, pixels);
  return Array.from(pixels);
}

// The bytes of a sphere in our material, and then in three.js's own.
export async function spheres({ url, lights, phong }) {
  const sphere = new THREE.Mesh(new THREE.SphereGeometry(1, 64, 32));
  const scene = new THREE.Scene().add(sphere, ...lights.map(lightOf), new THREE.AmbientLight(0x405060, 1));
  renderer.setRenderTarget(null);
  return [await ShadegenMaterial.load(url), new THREE.MeshPhongMaterial(phong)].map((material) => {
    const bytes = new Uint8Array(4 * SIZE * SIZE);
    sphere.material = material;
    renderer.render(scene, new THREE.PerspectiveCamera(40).translateZ(3));
    const gl = renderer.getContext();
    gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    return Array.from(bytes);
  });
}
