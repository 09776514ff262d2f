version: "2"
linters:
  default: standard
  enable:
    - errorlint
    - gochecknoglobals
    - gocritic
    - lll
    - misspell
    - revive
    - unconvert
    - unparam
  settings:
    errcheck:
      exclude-functions:
        # These write to a buffer that keeps its error, or to the last place left to report one.
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
        - (*os.File).Close
    lll:
      line-length: 120
      tab-width: 4
    misspell:
      ignore-rules:
        - cheque
  exclusions:
    rules:
      # The machine names the part that a field belongs to, even where the part is embedded.
      - linters: [staticcheck]
        path: ^engine/internal/forth/
        text: QF1008
formatters:
  enable:
    - gofmt
