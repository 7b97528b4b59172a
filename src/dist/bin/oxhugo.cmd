@echo off
rem Starts oxhugo on Windows. docs/install.md describes the variables that it reads.
setlocal
set "OX_HOME=%~dp0.."
set "OX_JAVA="
for %%j in (java.exe) do set "OX_JAVA=%%~$PATH:j"
if defined JAVA_HOME set "OX_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%OX_HOME%\runtime\bin\java.exe" set "OX_JAVA=%OX_HOME%\runtime\bin\java.exe"
if not exist "%OX_JAVA%" (
  echo oxhugo: error: Java 17 or newer is needed, but no java was found. 1>&2
  echo Install it, or set JAVA_HOME. 1>&2
  exit /b 127
)
rem oxhugo prints UTF-8. The console keeps a code page after this script ends, so put the old one back.
rem Some languages end the number with a full stop. Without nul, chcp would use up redirected input.
set "OX_CODE_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp.com ^<nul 2^>nul') do set "OX_CODE_PAGE=%%p"
if defined OX_CODE_PAGE chcp.com 65001 <nul >nul
rem Java would get its arguments in the old code page, but reads variables as Unicode.
set OX_COMMAND_LINE=%*
"%OX_JAVA%" -Doxhugo.commandLineVariable=OX_COMMAND_LINE -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xmn32m -Dfile.encoding=UTF-8 %OXHUGO_JAVA_OPTS% -cp "%OX_HOME%\lib\oxhugo.jar;%OX_HOME%\lib\oxhugo-start.jar" dev.oxhugo.start.Start
set "OX_STATUS=%ERRORLEVEL%"
if defined OX_CODE_PAGE chcp.com %OX_CODE_PAGE% <nul >nul
exit /b %OX_STATUS%
