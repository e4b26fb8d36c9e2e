namespace Mizan.Engine;

/// <summary>Checks a design that a user gives by name.</summary>
internal static class GivenDesign
{
    /// <summary>The values in the variables' order.</summary>
    /// <exception cref="BadInputException">A value is missing, unknown, or not one that its variable can take.</exception>
    public static double[] Order(IReadOnlyDictionary<string, double> design, Variable[] variables)
    {
        var given = new Dictionary<string, double>(StringComparer.OrdinalIgnoreCase);
        var names = variables.Select(variable => variable.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        List<string> faults = [];
        foreach (var (name, value) in design)
        {
            if (!names.Contains(name))
                faults.Add($"there is no variable '{name}'; {Names.Suggest(name, names)} (--set changes what is not a range)");
            else if (!given.TryAdd(name, value)) faults.Add($"{name} is given twice");
        }

        double[] values = new double[variables.Length];
        for (int i = 0; i < values.Length; i++)
        {
            var variable = variables[i];
            if (!given.TryGetValue(variable.Name, out double value))
            {
                if (variable.Min < variable.Max)
                    faults.Add(
                        $"{variable.Name} needs a value from {Range(variable)}, as in {variable.Name}={Numbers.Format(variable.Max)}");
                value = variable.Min;
            }
            else if (!(value >= variable.Min && value <= variable.Max))
                faults.Add($"{variable.Name} is {Numbers.Format(value)}, outside its range of {Range(variable)}; "
                    + "--set can widen or replace the range");
            else if (variable.Choices?.Contains(value) == false)
                faults.Add(
                    $"{variable.Name} cannot be {Numbers.Format(value)}; its nearest choice is {Numbers.Format(variable.Snap(value))}");
            else if (Math.Abs(variable.Snap(value) - value) > 1e-9 * variable.Step)
                faults.Add($"{variable.Name} moves in steps of {Numbers.Format(variable.Step)}; "
                    + $"the nearest to {Numbers.Format(value)} is {Numbers.Format(variable.Snap(value))}");
            values[i] = variable.Snap(value);
        }
        return faults.Count == 0 ? values : throw new BadInputException(faults.Select(fault => new Diagnostic("", 0, 0, fault)));
    }

    private static string Range(Variable variable) => $"{Numbers.Format(variable.Min)} to {Numbers.Format(variable.Max)}";
}
