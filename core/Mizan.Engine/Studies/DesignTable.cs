namespace Mizan.Engine;

/// <summary>Scores a table of designs made elsewhere: a column for each variable, and any others, which are passed over.</summary>
internal static class DesignTable
{
    /// <param name="study">The study.</param>
    /// <param name="path">The table.</param>
    /// <param name="shared">Values for variables that have no column.</param>
    /// <exception cref="BadInputException">The table cannot be read, or a row is not a design of this study.</exception>
    public static IReadOnlyList<DesignResult> Evaluate(Study study, string path, IReadOnlyDictionary<string, double> shared)
    {
        var problem = study.Unswept.GetProblem();
        try
        {
            var table = problem.Model.Site.ReadTable(new() { File = new(path, InputFiles.ReadBytes(path, Limits.DataFileBytes)) });
            var columns = problem.Variables.Select(variable => (variable.Name, Index: table.FindColumn(variable.Name)))
                .Where(column => column.Index >= 0).ToList();
            if (columns.Count == 0)
                throw table.Error(-1, -1,
                    $"no column is named after a variable: {string.Join(", ", problem.Variables.Select(variable => variable.Name))}");
            if (columns.Find(column => shared.Keys.Contains(column.Name, StringComparer.OrdinalIgnoreCase)) is { Name: { } twice })
                throw table.Error(-1, -1, $"{twice} is both a column and an argument; keep one");
            return [.. problem.Evaluate(Enumerable.Range(0, table.Rows).Select(row => Read(table, row, columns)).ToList())];
        }
        catch (InputException error)
        {
            throw new BadInputException(new Diagnostic(path, error.Line, error.Column, error.Message));
        }

        double[] Read(InputTable table, int row, List<(string Name, int Index)> columns)
        {
            var design = new Dictionary<string, double>(shared);
            foreach (var (name, index) in columns)
                design[name] = table.Number(row, index) ?? throw table.Error(row, index, $"{name} has no value");
            try
            {
                return GivenDesign.Order(design, problem.Variables);
            }
            catch (BadInputException error)
            {
                throw table.Error(row, -1, error.Diagnostics[0].Message);
            }
        }
    }
}
