namespace Mizan.Engine;

/// <summary>Points that a suspended run is waiting for.</summary>
internal sealed class Request(Search search, double[][] points, int scoreLength)
{
    private int unscored = points.Length;

    public Search Search => search;

    /// <summary>The points, already in the box.</summary>
    public double[][] Points => points;

    public double[] Scores { get; } = new double[points.Length * scoreLength];

    /// <summary>Exactly one of the two resumes the run.</summary>
    public TaskCompletionSource<Candidate>? One { get; init; }

    public TaskCompletionSource<Candidate[]>? Many { get; init; }

    /// <summary>How many of the points have been handed to threads.</summary>
    public int Taken { get; set; }

    /// <summary>Why the model failed on the first point that it failed on.</summary>
    public (int Point, string Message)? Failure { get; private set; }

    public Span<double> ScoreOf(int point) => Scores.AsSpan(point * scoreLength, scoreLength);

    /// <summary>Counts points as done. Returns true to the one caller that finishes the request.</summary>
    public bool Scored(int count) => count == points.Length || Interlocked.Add(ref unscored, -count) == 0;

    public void Fail(int point, string message)
    {
        lock (Scores)
            if (Failure is not { } known || point < known.Point) Failure = (point, message);
    }
}

/// <summary>Some of a request's points, as one part of a block.</summary>
internal readonly record struct Slice(Request Request, int Start, int Count);
