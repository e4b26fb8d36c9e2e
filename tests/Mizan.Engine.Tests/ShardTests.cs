namespace Mizan.Engine.Tests;

internal sealed class ShardTests
{
    private static async Task<string> Shard(Scratch scratch, string name, int number, int count, params string[] settings)
    {
        scratch.Write("data.csv", "1");
        string[] all = ["system.file=data.csv", "runs=5", "sweep={ system.lift: [0, 1] }", .. settings];
        var study = Study.Load(Manifest.FromFile(scratch.Write("study.yaml", Toys.Bowl)).With(all), Toys.Catalog);
        await study.RunAsync(new() { Folder = scratch[name], Shard = count == 0 ? null : new(number, count) });
        return scratch[name];
    }

    private static string RefusalToMerge(Scratch scratch, params string[] folders) =>
        Studies.Refusal(() => ShardMerge.Merge(folders, scratch["merged"], Toys.Catalog, force: false));

    [TestCase(3)]
    [TestCase(12)]
    public async Task Merged_shards_give_the_bytes_of_one_run_without_the_original_files(int count)
    {
        using var scratch = new Scratch();
        await Shard(scratch, "whole", 0, 0);
        List<string> shards = [];
        for (int number = count; number > 0; number--) shards.Add(await Shard(scratch, $"{number}", number, count));
        File.Delete(scratch["data.csv"]);
        File.Delete(scratch["study.yaml"]);
        ShardMerge.Merge(shards, scratch["merged"], Toys.Catalog, force: false);

        foreach (string file in new[] { "results.json", "runs.csv", "convergence.csv" })
            Assert.That(File.ReadAllText(scratch[$"merged/{file}"]), Is.EqualTo(File.ReadAllText(scratch[$"whole/{file}"])));
        Assert.That(Journal.Read(scratch["merged"]), Has.Count.EqualTo(10));
    }

    [Test]
    public async Task Missing_repeated_foreign_and_unfinished_shards_are_named()
    {
        using var scratch = new Scratch();
        string foreign = await Shard(scratch, "foreign", 2, 4, "seed=9"), one = await Shard(scratch, "one", 1, 4);
        string again = await Shard(scratch, "again", 1, 4);
        string half = await Shard(scratch, "half", 2, 2), unfinished = await Shard(scratch, "unfinished", 3, 4);
        File.WriteAllText(Path.Combine(unfinished, "journal.jsonl"), "");

        Assert.That(RefusalToMerge(scratch, foreign, one, again, half, unfinished).Split('\n'), Is.EqualTo(new[]
        {
            $"'{foreign}' is a shard of another study than '{one}'",
            $"shard 1/4 is given twice: '{one}' and '{again}'",
            $"'{half}' is shard 2/2, but '{one}' is one of 4",
            $"shard 3/4 in '{unfinished}' lacks 2 of its runs; run it again, with the same runs and optimizers as the others, to finish it",
            "missing: shard 2/4, 4/4",
        }));
        Assert.That(scratch["merged"], Does.Not.Exist);
    }

    [Test]
    public async Task A_whole_study_is_not_a_shard()
    {
        using var scratch = new Scratch();
        Assert.That(RefusalToMerge(scratch, await Shard(scratch, "whole", 0, 0)), Does.Contain("is not a shard"));
    }
}
