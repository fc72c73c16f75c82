-- Drives a headless Neovim through one scenario, and writes what it saw to result.json.
local seen = {}

local function wait(what, condition)
  assert(vim.wait(60000, condition, 20), 'gave up waiting for ' .. what)
end

local function line(number)
  return vim.api.nvim_buf_get_lines(0, number - 1, number, true)[1]
end

-- Runs the first code action whose title starts so, and waits for the line to change.
local function act(title, number, options)
  local before = line(number)
  vim.ui.select = function(items, _, choose)
    for _, item in ipairs(items) do
      if vim.startswith((item.action or item[2]).title, title) then
        return choose(item)
      end
    end
  end
  vim.lsp.buf.code_action(options)
  wait(title, function() return line(number) ~= before end)
end

local function scenario()
  wait('diagnostics', function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  seen.underlined = line(1):sub(found.col + 1, found.end_col)
  vim.api.nvim_win_set_cursor(0, { 1, found.col })
  act('Change to', 1)
  wait('a clean buffer', function() return #vim.diagnostic.get(0) == 0 end)
  if vim.fn.has('nvim-0.11') == 1 then
    act('Convert', 2, { range = { start = { 2, 0 }, ['end'] = { 2, #line(2) - 1 } } })
    -- The menu needs real insert mode, so the keys are typed and the rest waits for it.
    vim.api.nvim_create_autocmd('CompleteChanged', {
      once = true,
      callback = function() vim.api.nvim_input('<C-y><Esc>:wq<CR>') end,
    })
    vim.api.nvim_input('GA<C-x><C-o>')
  else
    vim.api.nvim_input(':wq<CR>')
  end
end

local ok, problem = pcall(scenario)
seen.problem = not ok and problem or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'result.json')
if not ok then vim.cmd('cquit') end
