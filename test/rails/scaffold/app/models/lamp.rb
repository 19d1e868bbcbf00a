class Lamp < ApplicationRecord
  belongs_to :maker
  has_one_attached :photo
  enum :status, { draft: 0, on_sale: 1 }
  validates :name, presence: true

  def self.ransackable_attributes(_ = nil) = %w[name status stock]
  def self.ransackable_associations(_ = nil) = []
end
