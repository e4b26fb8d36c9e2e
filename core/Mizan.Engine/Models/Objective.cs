namespace Mizan.Engine;

/// <summary>A quantity, or a weighted sum of quantities, to minimise or maximise.</summary>
internal sealed record Objective(bool IsMaximised, (Quantity Quantity, double Weight)[] Terms)
{
    /// <summary>The quantity, if the objective is just that.</summary>
    public Quantity? Quantity => Terms is [(var only, 1)] ? only : null;

    public string Name => Quantity?.Name
        ?? string.Join(" + ", Terms.Select(term => $"{Numbers.Format(term.Weight)} {term.Quantity.Name}"))
            .Replace("+ -", "- ", StringComparison.Ordinal);

    /// <summary>The factor between its value and what optimizers minimise.</summary>
    public double Sign => IsMaximised ? -1 : 1;

    public double Of(Design design)
    {
        double sum = 0;
        foreach (var (quantity, weight) in Terms) sum += weight * design[quantity];
        return sum;
    }

    /// <summary>
    /// Reads <c>minimize</c> and <c>maximize</c>. Two maps make one sum, in which what is maximised counts against the rest.
    /// </summary>
    public static List<Objective> Parse(ManifestOptions options, Model model, List<Diagnostic> errors)
    {
        List<Objective> objectives = [.. Read(options.Minimize, "minimize", false), .. Read(options.Maximize, "maximize", true)];
        if (options is { Minimize: Mapping, Maximize: Mapping } && objectives is [var less, var more])
            return [new(false, [.. less.Terms, .. more.Terms.Select(term => (term.Quantity, -term.Weight))])];
        if (objectives.GroupBy(objective => objective.Name).FirstOrDefault(same => same.Count() > 1) is { Key: not "" } twice
            && (options.Maximize ?? options.Minimize) is { } written)
            errors.Add(written.Place.Error($"'{twice.Key}' is an objective twice; keep one"));
        return objectives;

        IEnumerable<Objective> Read(Node? node, string key, bool isMaximised) => node switch
        {
            null => [],
            Sequence list => list.Items.SelectMany(item => Read(item, key, isMaximised)),
            Mapping { Entries.Length: > 0 } sum => [new(isMaximised, Sum(sum, key))],
            _ => [new(isMaximised, [.. Term(node, new Scalar(node.Place, "1"), key)])],
        };

        (Quantity, double)[] Sum(Mapping sum, string key)
        {
            int before = errors.Count;
            (Quantity, double)[] terms = [.. sum.Entries.SelectMany(entry => Term(entry.Key, entry.Value, key))];
            if (terms.Length == 0 && errors.Count == before && options is not { Minimize: Mapping, Maximize: Mapping })
                errors.Add(Bindings.Error(sum.Place, key, "every weight is zero, so all designs are equal; give one a weight"));
            return terms;
        }

        IEnumerable<(Quantity, double)> Term(Node name, Node weight, string key)
        {
            try
            {
                var quantity = model.Get(ScalarBinder.Text(name));
                if (weight is not Scalar text || !Numbers.TryParse(text.Text, out double factor, out _))
                    throw new InputException(Numbers.Explain(weight));
                // A term of no weight must not make the sum undefined.
                return factor == 0 ? [] : [(quantity, factor)];
            }
            catch (InputException error)
            {
                bool isUnpriced = options.Economics is null && model.Assets.Count > 0
                    && error.Message.Contains("; choose from ", StringComparison.Ordinal);
                string hint = isUnpriced ? "; costs need a line such as 'economics: { years: 20, discount_rate: 8% }'" : "";
                errors.Add(Bindings.Error(name.Place, key, error.Message + hint));
                return [];
            }
        }
    }
}
