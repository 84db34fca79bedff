-- Opens each file, takes the first quick fix of its first finding, and prints the codes before and after as JSON.
local published = {}
vim.api.nvim_create_autocmd("DiagnosticChanged", { callback = function(event) published[event.buf] = true end })

local function codes()
  local buffer = vim.api.nvim_get_current_buf()
  assert(vim.wait(60000, function() return published[buffer] end, 20), "no diagnostics came")
  published[buffer] = nil
  return vim.tbl_map(function(diagnostic) return diagnostic.code end, vim.diagnostic.get(buffer))
end

vim.ui.select = function(items, _, choose) choose(items[1]) end

local seen = {}
for _, file in ipairs(arg) do
  vim.cmd.edit({ file, bang = true })
  seen[file] = { before = codes() }
  local first = vim.diagnostic.get(0)[1]
  if first then
    vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
    vim.lsp.buf.code_action()
    seen[file].after = codes()
  end
end
io.stdout:write(vim.json.encode(seen))
