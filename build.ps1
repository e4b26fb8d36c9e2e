# ./build.ps1 [test|lint|publish|pack|bench] [--filter=PATTERN]
param([string] $Target = 'test')
$ErrorActionPreference = 'Stop'
$env:DOTNET_NOLOGO = '1'
$env:DOTNET_CLI_TELEMETRY_OPTOUT = '1'
Push-Location $PSScriptRoot
try {
  dotnet tool restore --verbosity quiet | Out-Null
  if ($LASTEXITCODE -eq 0) { dotnet cake --target $Target @args }
  exit $LASTEXITCODE
}
finally { Pop-Location }
