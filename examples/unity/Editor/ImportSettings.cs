// Gives an image the type and the colour space that a material needs.
using System.Collections.Generic;
using System.Text.RegularExpressions;
using UnityEditor;
using UnityEngine;

namespace Shadegen
{
    static class ImportSettings
    {
        static readonly Regex Advice = new Regex(@"^Unity does not import '(?<image>.+)' as .*; in its import settings, (?<cure>.*)$");

        // Once each, since two materials may want opposite things of one image.
        static readonly HashSet<string> mended = new HashSet<string>();

        // Returns whether the diagnostic was about such settings, and is now dealt with.
        public static bool Mend(Diagnostic diagnostic)
        {
            Match advice = Advice.Match(diagnostic.Text);
            if (diagnostic.Id != "import-settings" || !advice.Success)
                return false;
            string image = advice.Groups["image"].Value, cure = advice.Groups["cure"].Value;
            TextureImporter importer = AssetImporter.GetAtPath(image) as TextureImporter;
            if (importer == null)
                return false;
            bool toNormalMap = cure.Contains("to Normal map");
            TextureImporterType type = toNormalMap ? TextureImporterType.NormalMap :
                                       cure.Contains("to Default") ? TextureImporterType.Default : importer.textureType;
            bool isSrgb = cure.Contains("sRGB on") || (importer.sRGBTexture && !cure.Contains("sRGB off"));
            if (importer.textureType == type && importer.sRGBTexture == isSrgb)
                return true; // another material asked for the same
            if (!mended.Add(image))
                return false;
            importer.textureType = type;
            importer.sRGBTexture = isSrgb;
            importer.SaveAndReimport();
            Diagnostic.Say(LogType.Log, $"Changed the import settings of {image}: {cure}.", importer);
            return true;
        }
    }
}
