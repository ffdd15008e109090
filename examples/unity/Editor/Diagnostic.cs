// One of shadegen's errors or warnings, as a Console line that opens its file.
using System.Collections.Generic;
using System.Text.RegularExpressions;
using UnityEditor;
using UnityEngine;

namespace Shadegen
{
    sealed class Diagnostic
    {
        static readonly Regex Head = new Regex(
            @"^(?:shadegen|(?<file>.+?):(?<line>\d+):\d+): (?<level>error|warning): (?<text>.*?)(?: \[(?<id>[a-z-]+)\])?$");

        readonly Match head;
        string details = ""; // the quoted line, and any notes

        Diagnostic(Match head)
        {
            this.head = head;
        }

        public string Id => head.Groups["id"].Value;
        public string Text => head.Groups["text"].Value;

        public static List<Diagnostic> Parse(string messages)
        {
            List<Diagnostic> found = new List<Diagnostic>();
            foreach (string line in messages.Split(new[] { '\r', '\n' }, System.StringSplitOptions.RemoveEmptyEntries))
            {
                Match head = Head.Match(line);
                if (head.Success)
                    found.Add(new Diagnostic(head));
                else if (found.Count > 0)
                    found[found.Count - 1].details += "\n" + line;
            }
            return found;
        }

        public void Log()
        {
            string file = head.Groups["file"].Value, line = head.Groups["line"].Value;
            string link = file == "" ? "" : $"<a href=\"{file}\" line=\"{line}\">{file}:{line}</a>: ";
            Say(head.Groups["level"].Value == "error" ? LogType.Error : LogType.Warning, link + Text + details,
                file == "" ? null : AssetDatabase.LoadMainAssetAtPath(file));
        }

        // With no stack trace, a double click opens `asset` and not this script.
        public static void Say(LogType type, string text, Object asset = null) =>
            Debug.LogFormat(type, LogOption.NoStacktrace, asset, "shadegen: {0}", text);
    }
}
