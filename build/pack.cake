Task("pack")
    .Description("The libraries, the tools and the templates, in artifacts/packages")
    .Does(() =>
    {
        Build("build/Packages.proj", "-target:Build");
        CleanDirectory("artifacts/packages");
        Dotnet("msbuild", "build/Packages.proj", "-target:Pack", "-verbosity:quiet", "-p:Configuration=Release");
    });
