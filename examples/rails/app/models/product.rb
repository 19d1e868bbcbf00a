class Product < ApplicationRecord
  CHANNELS = { "Online store" => "online", "Point of sale" => "pos" }.freeze
  STATUSES = { "Active" => "active", "Draft" => "draft", "Archived" => "archived" }.freeze

  belongs_to :vendor
  has_many :variants, dependent: :destroy
  has_many_attached :photos
  has_many_attached :price_lists

  accepts_nested_attributes_for :variants, allow_destroy: true, reject_if: ->(given) { given.values_at("id", "name", "sku").all?(&:blank?) }
  normalizes :channels, with: ->(channels) { channels.compact_blank }

  validates :title, presence: true
  validates :price, numericality: { greater_than_or_equal_to: 0 }
  validates :stock, numericality: { only_integer: true, greater_than_or_equal_to: 0 }
  validates :status, inclusion: STATUSES.values

  def self.matching(query:, statuses:)
    found = where("title LIKE ? ESCAPE '\\'", "%#{sanitize_sql_like(query.to_s)}%")
    statuses.any? ? found.where(status: statuses) : found
  end
end
