version: "2"
run:
  tests: true
  timeout: 20m
linters:
  default: standard
  enable: [bodyclose, errorlint, misspell, nilerr, rowserrcheck, unconvert, unparam]
  settings:
    misspell:
      mode: restricted # strings hold German
  exclusions:
    presets: [std-error-handling]
formatters:
  enable: [gofmt]
