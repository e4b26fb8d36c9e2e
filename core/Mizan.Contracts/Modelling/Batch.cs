namespace Mizan;

/// <summary>
/// Designs that are evaluated together, <see cref="Lanes.Count"/> to a vector. Spare lanes of the last vector repeat the
/// last design, so they need no special care.
/// </summary>
public sealed class Batch
{
    /// <summary>The most designs that a batch holds: sixteen vectors, whose state stays in the nearest cache.</summary>
    public static readonly int Capacity = 16 * Lanes.Count;

    private readonly int dimension;
    private readonly ISimulator[] simulators;
    private readonly double[] designs;
    private readonly double[] figures;
    private readonly long[] derivedIn;
    private readonly long[] writtenIn;
    private readonly bool[] wanted;
    private long generation;
    private bool simulated;
    private bool simulating;

    internal Batch(int dimension, int quantities, ISimulator[] simulators)
    {
        this.dimension = dimension;
        this.simulators = simulators;
        designs = new double[Capacity * dimension];
        figures = new double[Capacity * quantities];
        derivedIn = new long[Capacity * quantities];
        writtenIn = new long[quantities];
        wanted = new bool[quantities];
    }

    /// <summary>The number of designs, at least 1.</summary>
    public int Count { get; private set; }

    /// <summary>The number of vectors that the designs fill.</summary>
    public int Vectors => (Count + Lanes.Count - 1) / Lanes.Count;

    /// <summary>Where to record the trace and charts when the batch is one design looked at closely; otherwise null.</summary>
    public Details? Details { get; private set; }

    /// <summary>A design by its place; the places of spare lanes give the last design.</summary>
    public Design this[int index] => new(this, Math.Min(index, Count - 1));

    /// <summary>The option's value in each design of a vector.</summary>
    public Lanes Get(Tunable option, int vector)
    {
        if (!option.IsVariable) return option.Min;
        Span<double> values = stackalloc double[Lanes.Count];
        for (int lane = 0; lane < values.Length; lane++)
            values[lane] = this[(vector * Lanes.Count) + lane][option];
        return new Lanes(values);
    }

    /// <summary>Whether anything reads the quantity. A simulator may skip the work for those that nothing reads.</summary>
    public bool IsWanted(Quantity quantity) => wanted[quantity.Index];

    /// <summary>Writes a declared quantity for each design of a vector.</summary>
    public void Set(Quantity quantity, int vector, Lanes values)
    {
        values.CopyTo(figures.AsSpan(quantity.Index * Capacity, Capacity)[(vector * Lanes.Count)..]);
        writtenIn[quantity.Index] = generation;
    }

    /// <summary>Writes a declared quantity for one design.</summary>
    public void SetOne(Quantity quantity, int design, double value)
    {
        figures.AsSpan(quantity.Index * Capacity, Capacity)[design] = value;
        writtenIn[quantity.Index] = generation;
    }

    internal Span<double> Values(int design) => designs.AsSpan(design * dimension, dimension);

    /// <summary>Forgets every figure. The designs are those written through <see cref="Values"/>.</summary>
    internal void Begin(int count, Details? details = null)
    {
        (Count, Details, simulated) = (count, details, false);
        generation++;
    }

    internal void WantAll() => Array.Fill(wanted, true);

    internal double Read(Quantity quantity, int design)
    {
        int cell = (quantity.Index * Capacity) + design;
        if (quantity.Formula is { } formula)
        {
            if (derivedIn[cell] == generation) return figures[cell];
            figures[cell] = formula(new Design(this, design));
            derivedIn[cell] = generation;
        }
        else if (!simulated || !wanted[quantity.Index])
        {
            // What the formulas read is learnt as they read it: a quantity's first reading costs one more simulation.
            wanted[quantity.Index] = true;
            Simulate();
        }
        if (quantity.Formula is null && writtenIn[quantity.Index] != generation)
            throw new InvalidOperationException($"No simulator wrote the quantity '{quantity.Name}'.");
        return figures[cell];
    }

    internal void Simulate()
    {
        if (simulating) throw new InvalidOperationException("A simulator may read options, but not simulated quantities.");
        simulating = true;
        try
        {
            foreach (var simulator in simulators) simulator.Run(this);
            simulated = true;
        }
        finally
        {
            simulating = false;
        }
    }
}
