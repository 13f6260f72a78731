# Runs splinecheck from an unpacked archive, in PowerShell 5.1 or later. Its JVM options and exit
# statuses follow libexec/launch.sh, less the class-data archive.

# What Java writes to standard error, and a status other than 0, must not end this script.
$ErrorActionPreference = 'Continue'
$PSNativeCommandUseErrorActionPreference = $false

function Stop-Launch([int] $Status, [string] $Message) {
  [Console]::Error.WriteLine("splinecheck: $Message")
  exit $Status
}

$java = 'java'
if ($env:JAVA_HOME) {
  $java = [IO.Path]::Combine($env:JAVA_HOME.Trim('"'), 'bin', 'java')
  if (-not ([IO.File]::Exists("$java.exe") -or [IO.File]::Exists($java))) {
    Stop-Launch 2 "JAVA_HOME is $env:JAVA_HOME, which has no bin\java.exe. Point it at Java 17 or later."
  }
} elseif (-not (Get-Command java -CommandType Application -ErrorAction Ignore)) {
  Stop-Launch 2 'java was not found. Install Java 17 or later, or set JAVA_HOME.'
}

# On a command line, PowerShell 5.1 would lose quotes, and java.exe would expand * and lose letters
# outside the code page. So the arguments travel as Base64, each ended by a NUL. PowerShell has read
# an unquoted a,b as a list.
$words = ''
foreach ($word in $args) { $words += ($word -join ',') + [char] 0 }
$utf8 = [Text.UTF8Encoding]::new($false)

# A JVM that cannot start exits 1, so the program reports a rejection as another status.
$rejected = 101
$options = @(
  '-XX:+IgnoreUnrecognizedVMOptions', '-XX:-UsePerfData', '-XX:+DisplayVMOutputToStderr',
  '-XX:MaxInlineLevel=4', '-XX:FreqInlineSize=100', '-XX:InlineSmallCode=600',
  '-XX:Tier4InvocationThreshold=50000', '-XX:Tier4CompileThreshold=500000', '-XX:Tier4BackEdgeThreshold=600000',
  '-Dguice_bytecode_gen_option=DISABLED', "-Dsplinecheck.rejected=$rejected",
  "-Dsplinecheck.arguments=$([Convert]::ToBase64String($utf8.GetBytes($words)))"
)
$options += @(-split "$env:JAVA_OPTS" | Where-Object { $_ })
$options += '--module-path', [IO.Path]::Combine($PSScriptRoot, '..', 'lib')
$options += '--module', 'org.splinecheck.cli/org.splinecheck.cli.Main'

# PowerShell turns what is piped in or out into text, which has to be as UTF-8.
$inward = $global:OutputEncoding
$outward = [Console]::OutputEncoding
$global:LASTEXITCODE = 1
try {
  $global:OutputEncoding = $utf8
  try { [Console]::OutputEncoding = $utf8 } catch { $outward = $null } # There may be no console.
  if ($MyInvocation.ExpectingInput) { $input | & $java @options } else { & $java @options }
  $status = $global:LASTEXITCODE
} catch {
  Stop-Launch 3 "Java ($java) could not run: $_"
} finally {
  $global:OutputEncoding = $inward
  if ($outward) { [Console]::OutputEncoding = $outward }
}
if ($status -eq $rejected) { exit 1 }
if ($status -ne 1) { exit $status }

if ("$(& $java -version 2>&1)" -match 'version "((\d+)[^"]*)"' -and [int] $Matches[2] -lt 17) {
  Stop-Launch 2 "$java is Java $($Matches[1]). Install Java 17 or later, or set JAVA_HOME."
}
$given = 'JAVA_OPTS', 'JDK_JAVA_OPTIONS', 'JAVA_TOOL_OPTIONS', '_JAVA_OPTIONS' |
  Where-Object { [Environment]::GetEnvironmentVariable($_) }
if ($given) { Stop-Launch 2 "Java could not run, for the reason above. Check $($given -join ' and ')." }
Stop-Launch 3 "Java ($java) could not run, for the reason above."
