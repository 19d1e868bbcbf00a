# typed: true

# Gems that the Rails helpers use when an app has them.
module Capybara
  class Ambiguous < StandardError; end

  module Minitest
    module Assertions; end
  end

  module RSpecMatchers
    module Matchers
      HaveSelector = T.let(T.unsafe(nil), T.untyped)
    end
  end
end

module Kaminari
  module PaginatableWithoutCount; end

  def self.config; end
end

module Polaris
  FormBuilder = T.let(T.unsafe(nil), T.untyped)
  UrlHelper = T.let(T.unsafe(nil), T.untyped)
  ViewHelper = T.let(T.unsafe(nil), T.untyped)
end

module Ransack
  Predicate = T.let(T.unsafe(nil), T.untyped)
  Search = T.let(T.unsafe(nil), T.untyped)
  Translate = T.let(T.unsafe(nil), T.untyped)
end
