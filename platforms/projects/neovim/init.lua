-- This runs a project's code, so it is kept to the projects in one folder that you trust.
local trusted = vim.fn.resolve(vim.fn.expand("~/work")) .. "/"
local clients = {}

vim.api.nvim_create_autocmd("BufEnter", {
  pattern = { "*.ts", "*.tsx", "*.mts", "*.cts", ".env", ".env.*", "*.env" },
  callback = function(event)
    local root = vim.fn.resolve(vim.api.nvim_buf_get_name(event.buf))
    local bin
    repeat
      root = vim.fn.fnamemodify(root, ":h")
      if root == "/" or not vim.startswith(root .. "/", trusted) then return end
      bin = root .. "/node_modules/.bin/envgen"
    until vim.fn.executable(bin) == 1

    clients[root] = clients[root] or (vim.lsp.start or vim.lsp.start_client)({
      name = "envgen",
      cmd = { bin, "lsp", "--stdio" },
      root_dir = root,
      -- An envgen that fails, such as one too old to have `lsp`, is not tried for every file.
      on_exit = function(status) if status == 0 then clients[root] = nil end end,
    })
    vim.lsp.buf_attach_client(event.buf, clients[root])
    vim.bo[event.buf].omnifunc = "v:lua.vim.lsp.omnifunc"
  end,
})
