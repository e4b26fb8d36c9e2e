using System.Buffers;
using System.Globalization;
using System.Text;

namespace Mizan.Engine;

/// <summary>The result folder's plain tables, with every digit of each number.</summary>
internal static class CsvFiles
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    public static IEnumerable<IEnumerable<object?>> Runs(StudyResult result)
    {
        var variables = VariablesOf(result);
        yield return ["case", "optimizer", "run", "evaluations", "objective", "feasible", "violation", .. variables, "error"];
        foreach (var (number, label, run) in RunsOf(result))
        {
            yield return
            [
                number, label, run.Run, run.Evaluations, run.Objective, run.Feasible, run.Violation,
                .. variables.Select(name => (object?)ValueOf(run.Design, name)), run.Error,
            ];
        }
    }

    public static IEnumerable<IEnumerable<object?>> Convergence(StudyResult result)
    {
        yield return ["case", "optimizer", "run", "evaluations", "best_feasible_objective"];
        foreach (var (number, label, run) in RunsOf(result))
        {
            if (run.Record is not { ImprovedAt: { Length: > 0 } at, ImprovedTo: { } to }) continue;
            double sign = result.Cases[number - 1].Objectives[0].Maximized ? -1 : 1;
            for (int i = 0; i < at.Length; i++) yield return [number, label, run.Run, at[i], sign * to[i]];
            if (at[^1] < run.Evaluations) yield return [number, label, run.Run, run.Evaluations, sign * to[^1]];
        }
    }

    public static IEnumerable<IEnumerable<object?>> Front(StudyResult result)
    {
        var variables = VariablesOf(result);
        var metrics = result.Cases
            .SelectMany(each => each.Objectives.Select(objective => objective.Name).Intersect(each.Metrics.Select(metric => metric.Name)))
            .Union(result.Cases.SelectMany(each => each.Metrics.Select(metric => metric.Name))).ToList();
        yield return ["case", "optimizer", "chosen", .. variables, .. metrics];
        foreach (var (index, each) in result.Cases.Index())
        {
            foreach (var point in each.Front ?? [])
            {
                yield return
                [
                    index + 1, point.Optimizer, ReferenceEquals(point, each.Best),
                    .. variables.Select(name => (object?)ValueOf(point.Design, name)),
                    .. metrics.Select(name => (object?)point.Metrics.GetValueOrDefault(name)),
                ];
            }
        }
    }

    public static IEnumerable<IEnumerable<object?>> Trace(IReadOnlyList<TraceColumn> columns)
    {
        yield return columns.Select(column => column.Name);
        for (int row = 0, rows = columns.Max(column => column.Values.Count); row < rows; row++)
            yield return [.. columns.Select(column => row < column.Values.Count ? column.Values[row] : (object?)null)];
    }

    public static void Write(Stream stream, IEnumerable<IEnumerable<object?>> rows)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        Write(writer, rows);
    }

    public static void Write(TextWriter writer, IEnumerable<IEnumerable<object?>> rows)
    {
        foreach (var row in rows)
        {
            string separator = "";
            foreach (object? cell in row)
            {
                writer.Write(separator);
                writer.Write(Field(cell));
                separator = ",";
            }
            writer.Write('\n');
        }
    }

    private static string Field(object? cell) => cell switch
    {
        null => "",
        bool flag => flag ? "true" : "false",
        double number => double.IsFinite(number) ? (number + 0.0).ToString(CultureInfo.InvariantCulture) : "",
        string text => Quote(text.TrimStart() is ['=' or '+' or '-' or '@', ..] || text is ['\t' or '\r', ..] ? "'" + text : text),
        _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>Text that a spreadsheet would run as a formula has been given a leading apostrophe by now.</summary>
    private static string Quote(string text) => text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text;

    private static List<string> VariablesOf(StudyResult result) =>
        [.. result.Cases.SelectMany(each => each.Variables.Select(variable => variable.Name)).Distinct()];

    private static double? ValueOf(IReadOnlyDictionary<string, double>? design, string name) =>
        design is not null && design.TryGetValue(name, out double value) ? value : null;

    private static IEnumerable<(int Case, string Label, RunResult Run)> RunsOf(StudyResult result) =>
        result.Cases.SelectMany(
            (each, index) => each.Optimizers.SelectMany(optimizer => optimizer.Runs.Select(run => (index + 1, optimizer.Label, run))));
}
