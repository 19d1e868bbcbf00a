# typed: true

module Nokogiri
  module HTML4
    NamedCharacters = T.let(T.unsafe(nil), T.untyped)
  end
end
