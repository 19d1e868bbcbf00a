# frozen_string_literal: true

# shopify_api 16.3 uses OpenStruct without loading it, so a new app's first token exchange fails with a NameError.
begin
  require "ostruct"
rescue LoadError
  warn "shopify_api needs a gem that this Ruby no longer includes. Run `bundle add ostruct`."
end

# App Bridge marks every fetch as an XHR. Rails would show its error page as plain text, which leaves the frame blank.
ActionDispatch::DebugExceptions.register_interceptor do |request, _error|
  request.delete_header("HTTP_X_REQUESTED_WITH") if request.authorization && request.headers["Accept"].to_s.include?("text/html")
end
