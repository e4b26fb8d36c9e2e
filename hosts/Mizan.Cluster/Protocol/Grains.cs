namespace Mizan.Cluster;

/// <summary>
/// One client's study on one worker. No call takes long, so a death shows soon; each may be repeated, and each is answered
/// with the whole <see cref="Standing"/>, from which the client knows its next step whatever was lost on the way.
/// The key's GUID names the study there; its text only makes a new route to it.
/// </summary>
[Alias("mizan.study")]
internal interface IStudyGrain : IGrainWithGuidCompoundKey
{
    /// <summary>Describes the study, so that an unfit worker can refuse before any data are sent.</summary>
    [Alias("offer")]
    Task<Standing> OfferAsync(Offer offer);

    /// <summary>Adds the next piece of the study's data. With the last, the worker starts to load the study.</summary>
    [Alias("send")]
    Task<Standing> SendAsync(int offset, [Immutable] byte[] piece);

    /// <summary>Starts a group of runs in place of any earlier one, and polls it.</summary>
    [Alias("start")]
    Task<Standing> StartAsync(int group, [Immutable] RunName[] runs);

    /// <summary>Waits a moment for the loading or the group to end.</summary>
    /// <param name="taken">How many of the group's records the client already has.</param>
    [Alias("poll")]
    Task<Standing> PollAsync(int taken);

    /// <summary>Stops the runs and forgets the study.</summary>
    [Alias("close")]
    Task CloseAsync();
}

/// <summary>Orleans' membership, as whichever worker takes the call sees it.</summary>
[Alias("mizan.roster")]
internal interface IRosterGrain : IGrainWithIntegerKey
{
    [Alias("members")]
    Task<SiloAddress[]> GetMembersAsync();
}
