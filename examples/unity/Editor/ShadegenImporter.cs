// Runs shadegen whenever a file under Assets/Materials changes, and from the Assets menu.
using System.Diagnostics;
using System.Linq;
using UnityEditor;
using UnityEngine.Rendering;
using Debug = UnityEngine.Debug;

public class ShadegenImporter : AssetPostprocessor
{
    // Unity may not see your shell's PATH; if it cannot find the tool, put its whole path here.
    const string Tool = "shadegen";
    const string Source = "Assets/Materials";
    const string Output = "Assets/Generated";

    static void OnPostprocessAllAssets(string[] imported, string[] deleted, string[] moved, string[] movedFrom)
    {
        if (!imported.Concat(deleted).Concat(moved).Concat(movedFrom).Any(path => path.StartsWith(Source + "/")))
            return;
        // Not during the import, and once however many files changed.
        EditorApplication.delayCall -= Regenerate;
        EditorApplication.delayCall += Regenerate;
    }

    [MenuItem("Assets/Regenerate Shaders")]
    static void Regenerate()
    {
        string target = GraphicsSettings.currentRenderPipeline == null ? "unity" : "urp";
        var start = new ProcessStartInfo(Tool, $"build {Source} -t {target} -o {Output}")
        {
            UseShellExecute = false,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        using (Process process = Process.Start(start))
        {
            string diagnostics = process.StandardError.ReadToEnd();
            process.WaitForExit();
            if (process.ExitCode != 0)
                Debug.LogError(diagnostics);
            else if (diagnostics.Length > 0)
                Debug.LogWarning(diagnostics);
        }
        AssetDatabase.Refresh();
    }
}
