// Finds the shadegen program and runs it.
using System.ComponentModel;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Runtime.CompilerServices;
using System.Text;
using UnityEngine;

namespace Shadegen
{
    static class Tool
    {
        static string ThisFile([CallerFilePath] string path = "") => path;

        // Beside these scripts, in the folder above them, or else on the PATH.
        static string Find(string project)
        {
            string name = Application.platform == RuntimePlatform.WindowsEditor ? "shadegen.exe" : "shadegen";
            string folder = Path.GetDirectoryName(Path.GetFullPath(Path.Combine(project, ThisFile())));
            string[] places = { Path.Combine(folder, name), Path.Combine(Path.GetDirectoryName(folder), name) };
            return places.FirstOrDefault(File.Exists) ?? name;
        }

        // What the program said; null if it could not be started.
        public static string Run(string project, string arguments)
        {
            ProcessStartInfo start = new ProcessStartInfo(Find(project), arguments)
            {
                WorkingDirectory = project,
                UseShellExecute = false,
                RedirectStandardOutput = true, // one line, which is of no use here
                RedirectStandardError = true,
                StandardErrorEncoding = Encoding.UTF8,
                CreateNoWindow = true,
            };
            try
            {
                using (Process process = Process.Start(start))
                {
                    string messages = process.StandardError.ReadToEnd();
                    process.WaitForExit();
                    bool failedInSilence = process.ExitCode != 0 && !messages.Contains("error: ");
                    return failedInSilence ? $"{messages}\nshadegen: error: it ended with status {process.ExitCode}" : messages;
                }
            }
            catch (Win32Exception)
            {
                Diagnostic.Say(LogType.Warning, $"Cannot run {start.FileName}. Put the program beside {ThisFile()}, and let it be executed.");
                return null;
            }
        }
    }
}
