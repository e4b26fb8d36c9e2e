namespace Mizan;

/// <summary>Renders results.</summary>
public interface IReport
{
    /// <summary>The files that show a document. The host writes them, each whole or not at all.</summary>
    IEnumerable<ReportFile> Render(ReportDocument document);
}

/// <summary>A file that a report made.</summary>
/// <param name="Path">Its path within the result folder, with forward slashes.</param>
/// <param name="Content">Its bytes.</param>
public sealed record ReportFile(string Path, ReadOnlyMemory<byte> Content);
