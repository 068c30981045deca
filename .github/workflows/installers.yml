# Tests Waterloop, then makes the installer of each system, installs it, tries it and removes it.
name: Installers

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  tests:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    strategy:
      matrix:
        java: [17, 25]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: "${{ matrix.java }}", cache: maven}
      - run: bash .ci/run

  windows-tests:
    # The modules that read and write files.
    runs-on: windows-2022
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn -B -Dquick -pl formats,app/workspace,app/cli -am test
        shell: cmd

  linux:
    # What is built on an older system also runs on newer ones.
    runs-on: ubuntu-22.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: sudo apt-get update && sudo apt-get install -y fakeroot rpm xvfb
      - run: jpackage/build deb && jpackage/build rpm
      - name: Install, try and remove
        run: |
          sudo apt-get install -y ./target/installers/*.deb
          waterloop --version
          xvfb-run -a jpackage/smoke /opt/waterloop /usr/bin/waterloop
          sudo apt-get remove -y waterloop
          test ! -e /opt/waterloop
      - uses: actions/upload-artifact@v4
        with: {name: waterloop-linux, path: target/installers, if-no-files-found: error}

  windows:
    # This image has WiX 3, which jpackage 17 needs.
    runs-on: windows-2022
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: jpackage\build.cmd msi
        shell: cmd
      - name: Install
        run: |
          $installer = (Get-Item target\installers\*.msi).FullName
          exit (Start-Process msiexec -ArgumentList '/i', $installer, '/qn' -Wait -PassThru).ExitCode
      - name: Try
        run: jpackage/smoke "/c/Program Files/Waterloop" "/c/Program Files/Waterloop/Waterloop.exe"
        shell: bash
      - name: Remove
        run: |
          Get-Process Waterloop -ErrorAction Ignore | Stop-Process
          $installer = (Get-Item target\installers\*.msi).FullName
          exit (Start-Process msiexec -ArgumentList '/x', $installer, '/qn' -Wait -PassThru).ExitCode
      - uses: actions/upload-artifact@v4
        with: {name: waterloop-windows, path: target/installers, if-no-files-found: error}

  macos:
    runs-on: macos-15
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: jpackage/build dmg
      - name: Install, try and remove
        run: |
          hdiutil attach -nobrowse -mountpoint /Volumes/Waterloop target/installers/*.dmg
          cp -R /Volumes/Waterloop/Waterloop.app /Applications
          hdiutil detach /Volumes/Waterloop
          jpackage/smoke /Applications/Waterloop.app/Contents/app /Applications/Waterloop.app/Contents/MacOS/Waterloop
          rm -r /Applications/Waterloop.app
      - uses: actions/upload-artifact@v4
        with: {name: waterloop-macos, path: target/installers, if-no-files-found: error}
