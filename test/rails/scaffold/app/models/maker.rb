class Maker < ApplicationRecord
  has_many :lamps, dependent: :destroy
  accepts_nested_attributes_for :lamps, allow_destroy: true
end
