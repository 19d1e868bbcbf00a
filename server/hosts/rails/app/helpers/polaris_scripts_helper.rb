# frozen_string_literal: true

# Keeps scripts off the network until the stylesheets have loaded, so that a page is painted sooner on a slow link.
# @requires_ancestor: ActionView::Base
module PolarisScriptsHelper
  # Until the modules have run: notes a click for registerControllers to repeat, and lets no form skip its question.
  WHILE_WAITING = <<~JS
    if (document.readyState === "loading") {
      const waiting = new AbortController();
      const on = (type, listener) => addEventListener(type, listener, { signal: waiting.signal });
      const asks = (element) => element?.hasAttribute("data-turbo-confirm");
      on("click", (event) => (window.polarisEarlyClick = event));
      on("keydown", () => delete window.polarisEarlyClick);
      on("submit", (event) => (asks(event.submitter) || asks(event.target)) && event.preventDefault());
      on("DOMContentLoaded", () => waiting.abort());
    }
  JS

  # For the head, between the stylesheets and the import map. A browser stops at any inline script until it has the
  # stylesheets above, so it finds the imports below only then. A pin waits if it has `preload: false`.
  #: -> String
  def polaris_wait_for_stylesheets
    javascript_tag(WHILE_WAITING, nonce: true)
  end

  # javascript_include_tag, for a bundle that is a module. A browser looks ahead for `src`, and not for an import.
  #: (String, **untyped) -> String
  def polaris_javascript_include_tag(source, **attributes)
    return javascript_include_tag(source, **attributes, type: "module") unless polaris_allows_inline_scripts?

    import = javascript_tag("import #{javascript_path(source).to_json}", { **attributes, type: "module", nonce: true })
    safe_join([ polaris_wait_for_stylesheets, import ], "\n")
  end

  private

  #: -> bool
  def polaris_allows_inline_scripts?
    directives = request.content_security_policy&.directives || {}
    deciding = %w[script-src-elem script-src default-src].find { |name| directives.key?(name) }
    with_nonce = request.content_security_policy_nonce_directives || %w[script-src]
    deciding.nil? || (with_nonce.include?(deciding) && request.content_security_policy_nonce.present?)
  end
end
