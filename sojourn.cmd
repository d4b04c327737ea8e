@echo off
rem Starts Sojourn, building it first if the jar is missing or older than the sources.
rem JAVA_HOME chooses the JDK; JAVA_OPTS adds options, such as -Xmx4g.
setlocal DisableDelayedExpansion
set "SOJOURN_ROOT=%~dp0"
set "JAR=%SOJOURN_ROOT%target\sojourn.jar"
set "UNFINISHED=%SOJOURN_ROOT%target\.launcher-unfinished"

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
rem Java 8 does not know --version, and fails here as a missing Java does.
"%JAVA%" --version 2>nul | findstr /r /c:"^[a-z]* 1[7-9]" /c:"^[a-z]* [2-9][0-9]" >nul || goto no_java

call :is_fresh && goto start
where mvn >nul 2>nul || goto no_maven
if not exist "%SOJOURN_ROOT%target" mkdir "%SOJOURN_ROOT%target"
set WAITED=0

:lock
rem Only one process can hold a file open for writing, and Windows lets go of it when that process ends.
set "BUILT="
8>&2 2>nul (9>"%SOJOURN_ROOT%target\.launcher-lock.txt" 2>&8 call :build)
if "%BUILT%"=="yes" goto start
if "%BUILT%"=="no" goto build_failed
if %WAITED%==0 echo Waiting for another start of Sojourn to finish building it... 1>&2
set /a WAITED+=1
if %WAITED% gtr 900 goto no_lock
powershell -NoProfile -Command "Start-Sleep 1" <nul
goto lock

:start
"%JAVA%" -XX:MaxRAMPercentage=50 %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:is_fresh
if not exist "%JAR%" exit /b 1
if not exist "%SOJOURN_ROOT%target\lib" exit /b 1
if exist "%UNFINISHED%" exit /b 1
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SOJOURN_ROOT; $built = (Get-Item target\sojourn.jar).LastWriteTime; $all = @(Get-Item pom.xml) + @(Get-ChildItem .mvn, src\main, sample-projects, icons, docs -Recurse -ErrorAction Ignore); exit [int](@($all | Where-Object LastWriteTime -gt $built).Count -gt 0)" <nul
exit /b %ERRORLEVEL%

:build
set "BUILT=yes"
call :is_fresh && exit /b 0
echo Building Sojourn. The first time, this fetches its libraries and takes a few minutes... 1>&2
type nul >"%UNFINISHED%"
del "%JAR%" 2>nul
pushd "%SOJOURN_ROOT%"
call mvn -q -Dquick -Dmaven.test.skip=true package 1>&2 <nul
if errorlevel 1 (set "BUILT=no") else (del "%UNFINISHED%")
popd
exit /b 0

:no_java
echo sojourn: Java 17 or newer was not found. Install a JDK, for example from adoptium.net, and check JAVA_HOME if it is set. 1>&2
exit /b 1

:no_maven
echo sojourn: Sojourn has to be built, and Maven was not found. Install it from maven.apache.org and add its bin folder to PATH. 1>&2
exit /b 1

:no_lock
echo sojourn: Sojourn has to be built, but its target folder is locked or cannot be written to. 1>&2
exit /b 1

:build_failed
echo sojourn: The build failed; Maven's messages are above. Close any open Sojourn window and try again. 1>&2
exit /b 1
