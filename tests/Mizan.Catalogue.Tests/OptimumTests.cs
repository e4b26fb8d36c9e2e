using CsCheck;

namespace Mizan.Catalogue.Tests;

public class OptimumTests
{
    private static readonly Gen<Shop> Shops =
        Gen.Select(Gen.Int[1, 30].Array[7], Gen.Int[1, 8].Array[7], Gen.Int[0, 4], Gen.Int[0, 12], Gen.Int[0, 1])
            .Select((prices, sizes, fewest, cap, least) =>
                new Shop([.. prices.Select(each => 100.0 * each)], [.. sizes.Select(each => each / 4.0)], fewest, 200 * cap, least));

    [Test]
    public void The_bound_of_a_worked_case()
    {
        // 2 kW are required. With controllers at 100 a kW, a's 1.5 kW cost 300 a kW, and b's 0.5 kW cost 500 a kW.
        var study = Catalogues.From(Catalogues.Table(
            "kind=pv rated_kw=0.5 max_count=3", "name=b kind=pv rated_kw=1 capital=400", "name=c kind=controller rated_kw=3 capital=300"));
        Assert.That(study.LowerBound(), Is.EqualTo(450 + 250).Within(1e-6));
    }

    [Test]
    public void The_bound_is_the_optimum_of_the_relaxation_and_no_design_undercuts_it()
    {
        int feasible = 0, impossible = 0;
        Shops.ForAll(120, shop =>
        {
            double? bound = shop.Load().LowerBound(), relaxed = shop.Relaxed(), best = shop.Enumerate();
            Assert.That(bound, relaxed is null ? Is.Null : Is.EqualTo(relaxed).Within(1e-6).Percent);
            if (best is not null) Assert.That(bound, Is.LessThanOrEqualTo(best));
            (feasible, impossible) = (feasible + (best is null ? 0 : 1), impossible + (bound is null ? 1 : 0));
        });
        Assert.That(new[] { feasible, impossible }, Is.All.Positive);
    }

    [TestCase(2400)]
    [TestCase(600)]
    public async Task A_search_agrees_with_enumeration(double capKg)
    {
        var shop = new Shop([2900, 2100, 300, 700, 500, 800, 600], [0.75, 0.5, 0.5, 1, 1.75, 0.75, 1.25], 1, capKg, 0);
        var result = await shop.Load("runs=4", "budget=4000").RunAsync();
        Assert.That(result.Cases[0].Best?.Metrics["total_cost"], Is.EqualTo(shop.Enumerate()).Within(1e-6).And.Not.Null);
    }

    /// <summary>Two modules, a generator, a controller, a battery and two inverters, up to three of each, worked out by hand.</summary>
    private sealed record Shop(double[] Prices, double[] Sizes, int FewestHours, double CapKg, int LeastGenerators)
    {
        private const int Most = 3, MostHours = 4;
        private const double SunHours = 1825, RequiredKwh = 3650, BatteryKwh = 1, PeakKw = 2, LitresPerKwh = 0.25, KgPerKwh =
            0.5, FuelPrice = 0.1;
        private static readonly string[] Kinds = ["pv", "pv", "generator", "controller", "battery", "inverter", "inverter"];

        public Study Load(params string[] settings) => Catalogues.From(
            Catalogues.Table([.. Kinds.Select((kind, i) => FormattableString.Invariant(
                $"name=p{i} kind={kind} capital={Prices[i]} max_count={Most} min_count={Least(i)} {SizeColumn(i)}={Sizes[i]}"))]),
            [
                "system.autonomy={ days: 0.1, depth_of_discharge: 1 }",
                "system.diesel={ fuel_price: 0.1, fuel_slope: 0.25, fuel_intercept: 0, co2_kg_per_l: 2 }",
                $"system.diesel.hours_per_day={{ min: {FewestHours}, max: {MostHours}, step: 1 }}",
                $"system.max_co2_kg={(int)CapKg}", .. settings,
            ]);

        public double? Enumerate()
        {
            double? best = null;
            for (int code = 0; code < 1 << 14; code++)
            {
                int[] n = [code & 3, (code >> 2) & 3, (code >> 4) & 3, (code >> 6) & 3, (code >> 8) & 3, (code >> 10) & 3, code >> 12];
                double pvKw = (n[0] * Sizes[0]) + (n[1] * Sizes[1]);
                if (n[2] < LeastGenerators || pvKw > n[3] * Sizes[3] || n[4] * Sizes[4] < BatteryKwh
                    || (n[5] * Sizes[5]) + (n[6] * Sizes[6]) < PeakKw) continue;
                for (int hours = FewestHours; hours <= MostHours; hours++)
                {
                    double dieselKwh = n[2] * Sizes[2] * 365 * hours;
                    if ((pvKw * SunHours) + dieselKwh < RequiredKwh || KgPerKwh * dieselKwh > CapKg) continue;
                    best = Math.Min(best ?? double.MaxValue, n.Zip(Prices, (count, price) => count * price).Sum() + FuelCost(dieselKwh));
                }
            }
            return best;
        }

        /// <summary>Given the diesel energy, each need is met by its cheapest products first; the cost is convex in that energy.</summary>
        public double? Relaxed()
        {
            double perHour = Sizes[2] * 365, mostPvKw = Most * Math.Min(Sizes[0] + Sizes[1], Sizes[3]);
            double low = Math.Max(LeastGenerators * perHour * FewestHours, RequiredKwh - (mostPvKw * SunHours));
            double high = Math.Min(Most * perHour * MostHours, CapKg / KgPerKwh);
            if (low > high || Most * Sizes[4] < BatteryKwh || Most * (Sizes[5] + Sizes[6]) < PeakKw) return null;
            for (int i = 0; i < 100; i++)
            {
                double left = low + ((high - low) / 3), right = high - ((high - low) / 3);
                (low, high) = Cost(left) <= Cost(right) ? (low, right) : (left, high);
            }
            return Cost(low) + Cheapest(BatteryKwh, 4) + Cheapest(PeakKw, 5, 6);

            double Cost(double dieselKwh)
            {
                double pvKw = Math.Max(0, RequiredKwh - dieselKwh) / SunHours, generators =
                    Math.Max(LeastGenerators, dieselKwh / perHour / MostHours);
                return Cheapest(pvKw, 0, 1) + Cheapest(pvKw, 3) + (generators * Prices[2]) + FuelCost(dieselKwh);
            }
        }

        private static double FuelCost(double dieselKwh) => 20 * FuelPrice * LitresPerKwh * dieselKwh;

        private static string SizeColumn(int product) => Kinds[product] == "battery" ? "capacity_kwh" : "rated_kw";

        private int Least(int product) => Kinds[product] == "generator" ? LeastGenerators : 0;

        private double Cheapest(double need, params int[] products)
        {
            double cost = 0;
            foreach (int i in products.OrderBy(i => Prices[i] / Sizes[i]))
            {
                double count = Math.Min(Most, need / Sizes[i]);
                (cost, need) = (cost + (count * Prices[i]), need - (count * Sizes[i]));
            }
            return cost;
        }
    }
}
