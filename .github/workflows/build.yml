name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 75
    strategy:
      fail-fast: false
      matrix:
        java: ["17", "25"]
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: mamba-org/setup-micromamba@v2
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: |
            25
            ${{ matrix.java }}
          cache: maven
      - uses: actions/setup-node@v5
        with:
          node-version: "22"
      - run: JDK25_HOME=$JAVA_HOME_25_X64 .ci/run

  native:
    needs: test
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: graalvm/setup-graalvm@v1
        with:
          distribution: graalvm-community
          java-version: "25"
          cache: maven
          github-token: ${{ secrets.GITHUB_TOKEN }}
      - name: Build the native worker and compare its results with the JVM's
        run: mvn -B -ntp -Pnative verify

  images:
    needs: test
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        worker: [worker, native-worker]
    steps:
      - uses: actions/checkout@v5
      - name: Build the images and start them
        run: |
          echo "BATCHFRONT_TOKEN=$(openssl rand -hex 16)" > .env
          docker compose up --build --wait coordinator ${{ matrix.worker }}
      - name: Run the example to its end
        shell: bash
        run: |
          docker compose run --rm --no-deps -T --volume "$PWD/examples/laboratory:/model:ro" coordinator \
            submit /model/model.bpmn /model/parameters.json --settings /model/settings.json \
            --budget 500 --kafka kafka:19092 --follow --json |
            jq --exit-status '.status == "completed" and (.front | length) > 1'
      - if: failure()
        run: docker compose --profile native logs
