# typed: true

module Nokogiri
  module HTML4
    NamedCharacters = T.let(T.unsafe(nil), T.untyped)
  end

  HTML5 = T.let(T.unsafe(nil), T.untyped)
end
