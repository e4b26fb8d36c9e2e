using System.Text;

namespace Mizan.Reports;

/// <summary>What every medium does to users' text before it escapes it.</summary>
internal static class PlainText
{
    /// <summary>On one line, and without the control characters and stray surrogates that XML and TeX refuse.</summary>
    public static string Of(string text) =>
        string.Concat(text.EnumerateRunes()
            .Select(letter => Rune.IsControl(letter) || letter.Value is 0x2028 or 0x2029 or 0xFFFE or 0xFFFF ? new Rune(' ') : letter));
}
