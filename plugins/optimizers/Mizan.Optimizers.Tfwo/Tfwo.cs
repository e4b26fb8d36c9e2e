namespace Mizan.Optimizers;

internal enum TfwoVariant
{
    /// <summary>As its authors released it: objects look at the first two centres at most.</summary>
    Released,

    /// <summary>Objects look at every centre but their own, which is what the method describes.</summary>
    AllCentres,

    /// <summary>The same, with the step factor as Sallam et al. (2022) print it in their eq. 36.</summary>
    Printed,
}

/// <summary>
/// Turbulent flow of water (Ghasemi et al. 2020): objects circle the centres of a few whirlpools. Good on rugged problems whose
/// variables act apart, and free of centre bias. It multiplies costs by sums of coordinates, so adding a constant to the
/// objective, or changing one variable's unit, changes the search.
/// </summary>
[Optimizer("tfwo", "Turbulent flow of water (Ghasemi et al. 2020): objects circle a few whirlpools")]
internal sealed class Tfwo : IOptimizer, IValidatableObject
{
    [Description("N: the number of objects and centres together"), Range(4, Notation.LargestPopulation)]
    public int Population { get; init; } = 30;

    [Description("W: the number of whirlpools"), Range(2, 1000)]
    public int Whirlpools { get; init; } = 3;

    [Description("Which centres pull on an object: as the authors released it, all others, or all with the factor of Sallam et al. (2022)")]
    public TfwoVariant Variant { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => Population >= 2 * Whirlpools ? [] :
        [new("each whirlpool needs a centre and an object; make population at least twice whirlpools", [nameof(Population)])];

    public async Task RunAsync(ISearch search)
    {
        var random = search.Random;
        var start = search.BestFirst(await search.EvaluateAsync(search.RandomPoints(Population)));
        random.Shuffle(start.AsSpan(Whirlpools));
        Body[] bodies = [.. start.Select((candidate, i) => new Body(i % Whirlpools) { At = candidate })];
        Body[] centres = bodies[..Whirlpools], objects = bodies[Whirlpools..];
        while (search.NextIteration())
        {
            var swirled = await search.EvaluateAsync(objects.Select(body => Swirl(search, body, centres)));
            for (int i = 0; i < objects.Length; i++)
                if (search.IsNoWorse(swirled[i], objects[i].At)) objects[i].At = swirled[i];

            var flung = Array.FindAll(objects, body => random.Chance(Math.Pow(body.Cos * body.Sin, 4)));
            var landed = await search.EvaluateAsync(flung.Select(body => Fling(search, body)));
            for (int i = 0; i < flung.Length; i++) flung[i].At = landed[i];

            foreach (var centre in centres)
            {
                var drawn = await search.EvaluateAsync(Draw(search, centre, centres));
                if (search.IsNoWorse(drawn, centre.At)) centre.At = drawn;
            }
            foreach (var centre in centres)
            {
                var best = objects.Where(body => body.Whirlpool == centre.Whirlpool)
                    .Aggregate((a, b) => search.IsBetter(b.At, a.At) ? b : a);
                if (search.IsNoWorse(best.At, centre.At)) (centre.At, best.At) = (best.At, centre.At);
            }
        }
    }

    /// <summary>An object's move about its centre c, between the centres with the lowest and the highest score.</summary>
    private double[] Swirl(ISearch search, Body body, Body[] centres)
    {
        var (lowest, highest) = Extremes(centres, centre => Variant == TfwoVariant.Released
            ? centre.Whirlpool < (body.Whirlpool == 0 ? 2 : 1) ? Score(centre, Math.Abs(centre.Sum)) : null
            : centre.Whirlpool != body.Whirlpool ? Score(centre, centre.Sum) : null);
        var (random, x, c, p, q) = (search.Random, body.At.Point, centres[body.Whirlpool].At.Point, lowest.At.Point, highest.At.Point);
        body.Turn(random);
        double factor = 1 + Math.Abs(Variant == TfwoVariant.Printed ? body.Cos - body.Sin : body.Cos * body.Sin);
        return search.Point(d =>
            c[d] - (factor * ((body.Cos * random.Uniform() * (p[d] - x[d])) - (body.Sin * random.Uniform() * (q[d] - x[d])))));

        double Score(Body centre, double sum) => Math.Abs(centre.At.Cost) * Math.Sqrt(Math.Abs(sum - body.Sum));
    }

    /// <summary>The centrifugal move: one coordinate is drawn anew.</summary>
    private static double[] Fling(ISearch search, Body body)
    {
        double[] y = [.. body.At.Point];
        int d = search.Random.Index(y.Length);
        y[d] = search.Random.Uniform(search.Lower[d], search.Upper[d]);
        return y;
    }

    /// <summary>A centre's move towards the other centre with the lowest product of cost and distance.</summary>
    private static double[] Draw(ISearch search, Body centre, Body[] centres)
    {
        var (lowest, _) = Extremes(centres, other => other == centre ? null : other.At.Cost * Math.Abs(other.Sum - centre.Sum));
        var (random, c, p) = (search.Random, centre.At.Point, lowest.At.Point);
        centre.Turn(random);
        return search.Point(d => p[d] - (Math.Abs(centre.Cos + centre.Sin) * random.Uniform() * (p[d] - c[d])));
    }

    /// <summary>Among the centres that have a score; the first of equals.</summary>
    private static (Body Lowest, Body Highest) Extremes(Body[] centres, Func<Body, double?> score)
    {
        var (lowest, low, highest, high) = (centres[0], double.PositiveInfinity, centres[0], double.NegativeInfinity);
        foreach (var centre in centres)
        {
            if (score(centre) is not double value) continue;
            if (value < low) (lowest, low) = (centre, value);
            if (value > high) (highest, high) = (centre, value);
        }
        return (lowest, highest);
    }

    /// <summary>An object or a centre, with its angle δ.</summary>
    private sealed class Body(int whirlpool)
    {
        private double angle;

        public int Whirlpool => whirlpool;

        public required Candidate At { get; set => (field, Sum) = (value, value.Point.Aggregate((sum, x) => sum + x)); }

        /// <summary>Σx.</summary>
        public double Sum { get; private set; }

        public double Sin { get; private set; }

        public double Cos { get; private set; }

        public void Turn(SeededRandom random)
        {
            angle += Math.PI * random.Uniform() * random.Uniform();
            (Sin, Cos) = (Math.Sin(angle), Math.Cos(angle));
        }
    }
}
