// As much of Unity's API as the editor scripts use, with the signatures of UnityCsReference. What a
// script does to the editor is printed.
using System;
using System.IO;
using System.Text.RegularExpressions;

namespace UnityEngine
{
    public class Object { public string name { get; set; } }
    public enum LogType { Error, Assert, Warning, Log, Exception }
    public enum TextureWrapMode { Repeat, Clamp, Mirror }
    public enum FilterMode { Point, Bilinear }
    public enum LogOption { None, NoStacktrace }
    public enum RuntimePlatform { OSXEditor = 0, WindowsEditor = 7, LinuxEditor = 16 }

    public class Application
    {
        public static string dataPath => Path.GetFullPath("Assets");
        public static RuntimePlatform platform => RuntimePlatform.LinuxEditor;
    }

    public class Debug
    {
        public static void LogFormat(LogType logType, LogOption logOptions, Object context, string format, params object[] args) =>
            Console.WriteLine($"{logType} ({context?.name}) {string.Format(format, args)}");
    }
}

namespace UnityEngine.Rendering
{
    public abstract class RenderPipelineAsset : Object { }
    public sealed class GraphicsSettings { public static RenderPipelineAsset currentRenderPipeline { get; internal set; } }
}

namespace UnityEditor
{
    public class AssetPostprocessor { }
    public sealed class MenuItem : Attribute { public MenuItem(string itemName) { } }
    public enum TextureImporterType { Default = 0, NormalMap = 1 }
    public enum TextureImporterShape { Texture2D = 1, TextureCube = 2 }

    public sealed class EditorApplication
    {
        public delegate void CallbackFunction();
        public static CallbackFunction delayCall;
    }

    public sealed class AssetDatabase
    {
        public static void Refresh() => Console.WriteLine("Refresh");
        public static UnityEngine.Object LoadMainAssetAtPath(string assetPath) => new UnityEngine.Object { name = assetPath };
    }

    public class AssetImporter : UnityEngine.Object
    {
        public static AssetImporter GetAtPath(string path)
        {
            string meta = File.ReadAllText(path + ".meta");
            return new TextureImporter
            {
                name = path,
                sRGBTexture = meta.Contains("sRGBTexture: 1"),
                textureType = meta.Contains("textureType: 1") ? TextureImporterType.NormalMap : TextureImporterType.Default,
            };
        }

        public void SaveAndReimport()
        {
            TextureImporter texture = (TextureImporter)this;
            string meta = Regex.Replace(File.ReadAllText(name + ".meta"), @"textureType: \d", $"textureType: {(int)texture.textureType}");
            File.WriteAllText(name + ".meta", Regex.Replace(meta, @"sRGBTexture: \d", $"sRGBTexture: {(texture.sRGBTexture ? 1 : 0)}"));
        }
    }

    public sealed class TextureImporter : AssetImporter
    {
        public bool sRGBTexture { get; set; }
        public TextureImporterShape textureShape { get; set; }
        public UnityEngine.TextureWrapMode wrapMode { get; set; }
        public UnityEngine.FilterMode filterMode { get; set; }
        public TextureImporterType textureType { get; set; }
    }
}
