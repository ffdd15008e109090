// Runs shadegen whenever a material or one of its files changes, and from the Assets menu.
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.RegularExpressions;
using UnityEditor;
using UnityEngine;
using UnityEngine.Rendering;

namespace Shadegen
{
    public class ShadegenImporter : AssetPostprocessor
    {
        // These hold unless the project's .shadegen.yaml has `paths` or `output` under `build`.
        const string Source = "Assets/Materials";
        const string Output = "Assets/Generated";

        // Hooks may include any file, so the test is for what cannot be an input.
        static readonly Regex NoInput = new Regex(@"\.(cs|shader|mat|json|unity|prefab|asset|fbx|anim|wav|dll)$", RegexOptions.IgnoreCase);

        static void OnPostprocessAllAssets(string[] imported, string[] deleted, string[] moved, string[] movedFrom)
        {
            if (imported.Concat(deleted).Concat(moved).Concat(movedFrom).All(path => NoInput.IsMatch(path)))
                return;
            // Not during the import, and once however many files changed.
            EditorApplication.delayCall -= AfterChange;
            EditorApplication.delayCall += AfterChange;
        }

        static void AfterChange() => Regenerate(wasAsked: false);

        [MenuItem("Assets/Regenerate Shaders")]
        static void FromMenu() => Regenerate(wasAsked: true);

        // Null for a pipeline that shadegen has no target for.
        static string TargetOf(RenderPipelineAsset pipeline)
        {
            if (pipeline == null)
                return "unity";
            for (System.Type type = pipeline.GetType(); type != null; type = type.BaseType)
                if (type.Name == "UniversalRenderPipelineAsset")
                    return "urp";
            return null;
        }

        // The text under `build` in the project file, in either of YAML's styles.
        static string BuildSettings(string project)
        {
            string file = Path.Combine(project, ".shadegen.yaml");
            string text = File.Exists(file) ? Regex.Replace(File.ReadAllText(file), @"(?m)(^|\s)#.*", "") : "";
            return Regex.Match(text, @"(?m)^build\s*:(.*(\n([^\w\n].*)?)*)").Groups[1].Value;
        }

        static void Regenerate(bool wasAsked)
        {
            string project = Path.GetDirectoryName(Application.dataPath);
            string settings = BuildSettings(project);
            System.Func<string, bool> isSet = key => Regex.IsMatch(settings, @"[\s{,]" + key + @"\s*:");
            string source = Path.Combine(project, Source);
            if (!isSet("paths") && !(Directory.Exists(source) && Directory.EnumerateFiles(source, "*.y*ml", SearchOption.AllDirectories).Any()))
            {
                if (wasAsked)
                    Diagnostic.Say(LogType.Log, $"There are no materials under {Source} yet.");
                return;
            }
            RenderPipelineAsset pipeline = GraphicsSettings.currentRenderPipeline;
            string target = TargetOf(pipeline);
            if (target == null && !isSet("targets"))
            {
                Diagnostic.Say(LogType.Warning, $"Shaders are made for URP and the Built-in pipeline, but this project uses {pipeline.GetType().Name}.");
                return;
            }
            string arguments = "build" + (isSet("paths") ? "" : " " + Source) + (isSet("targets") ? "" : " -t " + target) +
                               (isSet("output") ? "" : " -o " + Output);
            string messages = Tool.Run(project, arguments);
            if (messages == null)
                return;
            AssetDatabase.Refresh();
            HashSet<string> mended = new HashSet<string>();
            foreach (Diagnostic diagnostic in Diagnostic.Parse(messages))
                if ((wasAsked || diagnostic.Id != "no-input") && !ImportSettings.Mend(diagnostic, mended))
                    diagnostic.Log();
        }
    }
}
