using System.Text.Json;
using Mizan.Engine;

namespace Mizan.Cli;

/// <summary>Plain output: results on standard output, and all else on standard error.</summary>
internal static class Messages
{
    public static void Line(string text) => Console.Error.WriteLine(Plain(text));

    public static void Remarks(IEnumerable<string> notes, IEnumerable<string> warnings)
    {
        foreach (string note in notes) Line($"note: {note}");
        foreach (string warning in warnings) Line($"warning: {warning}");
    }

    public static void Json<T>(T content) => Console.WriteLine(JsonSerializer.Serialize(content, ResultJson.Readable));

    /// <summary>Users' text without the control characters that would command the terminal.</summary>
    public static string Plain(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
