@echo off
rem Runs an installed ownfunds. It writes nothing into its own folder.
setlocal EnableExtensions DisableDelayedExpansion

set "launcher=%~f0"
for %%H in ("%~dp0..") do set "installed=%%~fH"

set "java="
if defined JAVA_HOME goto java_home
for %%J in (java.exe) do set "java=%%~$PATH:J"
goto find_java
:java_home
set "java=%JAVA_HOME:"=%\bin\java.exe"
:find_java
if exist "%java%" goto found_java
>&2 echo error: Java 17 or later is needed; put java.exe on the PATH, or set JAVA_HOME
exit /b 3
:found_java

rem An input is large where it has a file of over 2 MB, or a workbook, which is compressed, of over 256 kB.
set "size=small"
set "previous="
:weigh
if "%~1"=="" goto weighed
if "%previous%"=="--out" goto next
for %%F in ("%~1" "%~1\*") do if exist "%%~F" (
  if %%~zF GTR 2097152 set "size=large"
  if /i "%%~xF"==".xlsx" if %%~zF GTR 262144 set "size=large"
  if /i "%%~xF"==".xlsm" if %%~zF GTR 262144 set "size=large"
)
:next
set "previous=%~1"
shift
goto weigh
:weighed

set collector="@%installed%\jvm\%size%-collector.args"
set | "%SystemRoot%\System32\findstr.exe" /r /c:"^[A-Z_]*JAVA_[A-Z_]*=.*-XX:+Use[A-Za-z0-9]*GC" > nul && set "collector="

"%java%" "@%installed%\jvm\%size%.args" %collector% %JAVA_OPTS% "-Downfunds.launcher=%launcher%" -jar "%installed%\ownfunds.jar" %*
exit /b %ERRORLEVEL%
