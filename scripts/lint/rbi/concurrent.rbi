# typed: true

module Concurrent
  class Map
    def [](key); end
    def []=(key, value); end
  end
end
