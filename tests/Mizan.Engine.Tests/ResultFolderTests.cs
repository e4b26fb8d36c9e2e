namespace Mizan.Engine.Tests;

internal sealed class ResultFolderTests
{
    [Test]
    public async Task Results_read_back_as_they_were_written()
    {
        using var scratch = new Scratch();
        var written = await Toys.Load("minimize=[value, other]", "subject_to=[sum <= 2]", "sweep={ system.lift: [0, 1] }", "sensitivity={ system.share: [10%] }")
            .RunAsync(new() { Folder = scratch["a"] });
        ResultFiles.Write(ResultFiles.Read(scratch["a"]), scratch["b"]);

        Assert.That(written.Cases, Has.Count.EqualTo(2));
        Assert.That(File.ReadAllText(scratch["b/results.json"]), Is.EqualTo(File.ReadAllText(scratch["a/results.json"])));
    }
}
