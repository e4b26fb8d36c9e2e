namespace Mizan.Catalogue.Tests;

/// <summary>Small catalogues under a climate that is the same in every month.</summary>
internal static class Catalogues
{
    public const string Example = "examples/papers/abdelhamed-2019.yaml";

    /// <summary>Every efficiency is 1, so that 3,650 kWh are required.</summary>
    private const string Manifest = """
        system:
          type: catalogue
          products: products.csv
          load: { daily_kwh: 10, peak_kw: 2 }
          efficiency: { generator: 1, battery: 1, controller: 1, inverter: 1, wiring: 1 }
          monthly_means:
            irradiation_kwh_m2_day: [5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]
            wind_m_s: [6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6, 6]
            wind_height_m: 10
        minimize: total_cost
        """;

    /// <summary>A table with a row for each list of <c>column=value</c>, and usual values for what a row leaves out.</summary>
    public static string Table(params string[] products)
    {
        var rows = products.Select(product => $"name=a capital=100 life_years=20 max_count=9 {product}".Split(' ')
            .Select(pair => pair.Split('=')).GroupBy(pair => pair[0]).ToDictionary(pairs => pairs.Key, pairs => pairs.Last()[1])).ToList();
        var columns = rows.SelectMany(row => row.Keys).Distinct().ToList();
        return string.Join('\n',
            rows.Select(row => string.Join(',', columns.Select(row.GetValueOrDefault))).Prepend(string.Join(',', columns)));
    }

    public static Study One(string product, params string[] settings) => From(Table(product), settings);

    public static Study From(string table, params string[] settings)
    {
        using var scratch = new Scratch();
        return In(scratch, table, settings);
    }

    public static Study In(Scratch scratch, string table, params string[] settings)
    {
        scratch.Write("products.csv", table);
        return Studies.LoadFile(scratch.Write("study.yaml", Manifest), settings);
    }

    /// <summary>A design in which whatever is not named is at its least.</summary>
    public static Dictionary<string, double> Choose(this Study study, params (string Variable, double Value)[] chosen)
    {
        var design = study.Variables.ToDictionary(variable => variable.Name, variable => variable.Min);
        foreach (var (variable, value) in chosen) design[variable] = value;
        return design;
    }

    public static double Metric(this Study study, string name, params (string Variable, double Value)[] chosen) =>
        study.Evaluate(study.Choose(chosen)).Metrics[name] ?? double.NaN;

    /// <summary>A metric with one unit of the product called a.</summary>
    public static double OfOne(this Study study, string name) => study.Metric(name, ("a.count", 1));

    public static double? LowerBound(this Study study) => study.Examine(study.Choose()).Cases[0].Objectives[0].LowerBound;
}
