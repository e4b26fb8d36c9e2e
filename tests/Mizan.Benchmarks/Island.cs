namespace Mizan.Benchmarks;

/// <summary>An island of PV, wind, battery and diesel. The time loop has no branch on the data, so a repeated day will do.</summary>
internal static class Island
{
    public const string Cost = "cost: { capital: 500, life_years: 20 }";

    public static Study Load(string optimizer, int runs, int designs, params string[] settings) => Studies.Load(
        FormattableString.Invariant($$"""
        site: { load: { scale: 100, values: [6, 6, 5, 5, 5, 6, 7, 9, 9, 8, 8, 8, 9, 8, 8, 7, 7, 8, 10, 11, 11, 10, 9, 7] } }
        system:
          type: microgrid
          components:
            pv:
              type: pv
              rated_kw: { min: 0, max: 8000 }
              profile: [0, 0, 0, 0, 0, 0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0, 0, 0, 0, 0, 0]
              {{Cost}}
            wind: { type: wind-turbine, count: { min: 0, max: 5 }, rated_kw: 900, profile: [0.1], {{Cost}} }
            battery: { type: battery, capacity_kwh: { min: 0, max: 20000 }, initial_soc: 50%, {{Cost}} }
            diesel: { type: generator, rated_kw: { min: 0, max: 2000 }, fuel_price: 1, {{Cost}} }
        economics: { years: 25, discount_rate: 5% }
        minimize: npc
        subject_to: [lpsp <= 0.1%]
        optimizers: [{{optimizer}}]
        budget: { evaluations: {{designs / runs}} }
        runs: {{runs}}
        """),
        settings);
}
