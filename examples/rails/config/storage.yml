local:
  service: Disk
  root: <%= Rails.root.join("storage") %>
