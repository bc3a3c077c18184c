# Building needs Go and a C compiler. .ci/run installs what lint and the whole
# of the tests need besides.

# The version that the programs in the archive report.
VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo unknown)

.PHONY: build demo test lint bench starter dist clean

# Both programs, in bin/.
build:
	go build -o bin/ ./cmd/...

# The corpus goes into a catalogue of its own, so that catalog.db stays as it is.
demo: build
	@rm -f bin/demo.db bin/demo.db-wal bin/demo.db-shm
	bin/ingest --db bin/demo.db corpus/operators corpus/samples
	bin/query --db bin/demo.db compare --dwellings 6 --public-m 5 --private-m 10

test:
	go test ./...

lint:
	go vet ./...
	golangci-lint run ./...

# The figures of docs/performance.md. ONLY=pdf,compare picks some of them.
bench: build
	go run ./internal/bench -bin bin -only '$(ONLY)'

# Rebuilds corpus/operators from the published documents in ../shared.
starter:
	CI=true go test ./corpus -count 1 -run TestOperatorsAreCurrent -update

# An archive for this machine's system, in dist/.
dist:
	sh scripts/dist.sh '$(VERSION)'

clean:
	rm -rf bin dist
