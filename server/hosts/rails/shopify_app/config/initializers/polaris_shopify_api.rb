# frozen_string_literal: true

# shopify_api 16.3 uses OpenStruct without loading it, so a new app's first token exchange fails with a NameError.
begin
  require "ostruct"
rescue LoadError
  warn "shopify_api needs a gem that this Ruby no longer includes. Run `bundle add ostruct`."
end
