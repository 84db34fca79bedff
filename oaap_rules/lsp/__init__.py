"""The language server behind `oaap lsp`. It needs the `lsp` extra."""
