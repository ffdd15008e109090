// Plays the editor. Usage: Editor.exe builtin|urp|hdrp [CHANGED_ASSET]; with no asset, the menu is used.
using System;
using System.Reflection;
using UnityEditor;
using UnityEngine.Rendering;

class UniversalRenderPipelineAsset : RenderPipelineAsset { }
class HDRenderPipelineAsset : RenderPipelineAsset { }

static class Editor
{
    static void Main(string[] words)
    {
        if (words[0] != "builtin")
            GraphicsSettings.currentRenderPipeline = words[0] == "urp" ? (RenderPipelineAsset)new UniversalRenderPipelineAsset() : new HDRenderPipelineAsset();
        string[] none = { };
        foreach (MethodInfo method in typeof(Shadegen.ShadegenImporter).GetMethods(BindingFlags.Static | BindingFlags.NonPublic))
        {
            if (words.Length == 1 && Attribute.IsDefined(method, typeof(MenuItem)))
                method.Invoke(null, null);
            if (words.Length > 1 && method.Name == "OnPostprocessAllAssets")
                method.Invoke(null, new object[] { new[] { words[1] }, none, none, none });
        }
        EditorApplication.delayCall?.Invoke();
    }
}
