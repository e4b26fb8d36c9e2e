using OxyPlot;

namespace Mizan.Reports;

/// <summary>Measures text generously, since an SVG is set in whichever sans-serif font its viewer has.</summary>
internal sealed class Ruler() : PdfRenderContext(1, 1, OxyColors.Undefined)
{
    /// <summary>DejaVu Sans, the usual stand-in on Linux, is about so much wider than Arial.</summary>
    private const double Allowance = 1.15;

    /// <summary>The PDF context takes sizes in pixels and answers in points.</summary>
    private const double PixelsPerPoint = 96 / 72.0;

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        var latin = base.MeasureText(string.Concat(text.Where(char.IsAscii)), "Arial", fontSize, fontWeight);
        double others = text.Where(letter => !char.IsAscii(letter)).Sum(letter => letter >= '\u2E80' ? 1 : 0.62);
        return new((Allowance * PixelsPerPoint * latin.Width) + (others * fontSize), 1.3 * fontSize);
    }
}
