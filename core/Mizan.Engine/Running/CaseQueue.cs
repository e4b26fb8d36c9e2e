namespace Mizan.Engine;

/// <summary>The waiting points of one case, in the order in which they came. The scheduler's lock guards it.</summary>
internal sealed class CaseQueue(StudyCase studyCase, int threads)
{
    private readonly Queue<Request> requests = new();
    private readonly Lazy<Problem> problem = new(studyCase.GetProblem);
    private readonly Scorer?[] scorers = new Scorer?[threads];
    private int blockSize = Batch.Capacity;

    public StudyCase Case => studyCase;

    public Problem Problem => problem.Value;

    /// <summary>The points that no thread has taken.</summary>
    public int Waiting { get; private set; }

    /// <summary>The runs that have started and not ended.</summary>
    public int Running { get; set; }

    public Scorer ScorerFor(int thread) => scorers[thread] ??= new(Problem);

    public void Add(Request request)
    {
        requests.Enqueue(request);
        Waiting += request.Points.Length;
    }

    /// <summary>Cuts what is waiting into equal blocks, a whole number of them for each free thread.</summary>
    public void Share(int freeThreads)
    {
        if (Waiting == 0 || !Problem.Model.IsSimulated) return;
        int blocks = DivideUp(Waiting, Batch.Capacity * freeThreads) * freeThreads;
        blockSize = freeThreads == 1 ? Batch.Capacity : DivideUp(DivideUp(Waiting, blocks), Lanes.Count) * Lanes.Count;
    }

    public void Take(List<Slice> block)
    {
        for (int room = blockSize; room > 0 && requests.TryPeek(out var request);)
        {
            int count = Math.Min(room, request.Points.Length - request.Taken);
            block.Add(new(request, request.Taken, count));
            request.Taken += count;
            room -= count;
            Waiting -= count;
            if (request.Taken == request.Points.Length) requests.Dequeue();
        }
    }

    private static int DivideUp(int amount, int by) => (amount + by - 1) / by;
}
