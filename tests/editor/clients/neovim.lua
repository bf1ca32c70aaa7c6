-- Drives the server through Neovim's own client, set up as docs/editors.md says. The arguments are Node and cli.js.

vim.cmd("filetype on")
vim.lsp.config("narrowgate", {
  cmd = { arg[1], arg[2], "server" },
  filetypes = { "python" },
  root_markers = { "narrowgate.toml", "pyproject.toml", ".git" },
})
vim.lsp.enable("narrowgate")

local function expect(what, test)
  assert(vim.wait(60000, test, 20), "Neovim: failed: " .. what)
  io.write("Neovim: " .. what .. "\n")
end

local function shows(buffer, wanted)
  return function()
    local found = vim.tbl_map(function(it)
      return string.format("%d %s", it.lnum + 1, vim.diagnostic.severity[it.severity])
    end, vim.diagnostic.get(buffer))
    table.sort(found)
    return table.concat(found, ", ") == wanted
  end
end

local function ask(method, line, character)
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = line - 1, character = character } }
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 60000))
  return vim.inspect(answer.result)
end

vim.cmd.edit("cart.py")
local cart = vim.api.nvim_get_current_buf()
expect("the new finding is an error, and the known one a hint", shows(cart, "17 ERROR, 5 HINT"))
expect("hover shows the check that narrowed a value", function()
  return ask("hover", 11, 34):find("line 9") ~= nil
end)

vim.api.nvim_buf_set_lines(cart, 16, 17, true, { '    return "😀" + order.' })
expect("half-typed code completes", function()
  return ask("completion", 17, 24):find('"coupon"') ~= nil
end)
vim.api.nvim_buf_set_lines(cart, 16, 17, true, { '    return "😀" + str(order.total)' })
expect("an unsaved edit mends the error", shows(cart, "5 HINT"))

vim.api.nvim_win_set_cursor(0, { 5, 18 })
vim.lsp.buf.definition()
expect("go to definition opens the other file", function()
  return vim.fn.expand("%:t") == "models.py" and vim.fn.line(".") == 14
end)
vim.lsp.buf.rename("amount")
expect("a rename reaches both files", function()
  return vim.fn.getline(14) == "    amount: int" and vim.fn.getbufoneline(cart, 17) == '    return "😀" + str(order.amount)'
end)

vim.api.nvim_buf_set_lines(0, 8, 9, true, {})
expect("an edit elsewhere breaks the open file", function()
  return #vim.diagnostic.get(cart, { lnum = 10, severity = vim.diagnostic.severity.ERROR }) == 1
end)
